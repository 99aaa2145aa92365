/** A hub's rounds on a study's timeline, and its teams' submissions as attempts. */
@NullMarked
package dev.hindcast.hub.replay;

import org.jspecify.annotations.NullMarked;
