/** What waves really did, how the models' long-range figures fared against that, and intervals widened by the record. */
@NullMarked
package dev.hindcast.longrange;

import org.jspecify.annotations.NullMarked;
