/** The file format of forecast hubs, both ways. */
@NullMarked
package dev.hindcast.hub;

import org.jspecify.annotations.NullMarked;
