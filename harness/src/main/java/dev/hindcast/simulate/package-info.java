/** Made-up epidemics from each family's own equations, on which a model can be checked against known answers. */
@NullMarked
package dev.hindcast.simulate;

import org.jspecify.annotations.NullMarked;
