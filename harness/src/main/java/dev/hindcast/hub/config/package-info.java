/** What a hub's hub-config folder says, in versions 2 to 6 of the hubverse's schemas. */
@NullMarked
package dev.hindcast.hub.config;

import org.jspecify.annotations.NullMarked;
