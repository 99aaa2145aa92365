<span data-shade="-4">half or less</span><span data-shade="-2">lower</span><span data-shade="0">the same</span><span data-shade="2">higher</span><span data-shade="4">twice or more</span>
