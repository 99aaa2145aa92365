/** What can be said beyond the next few days: long-range figures with their uncertainty, and situation indicators. */
@NullMarked
package dev.hindcast.model.outlook;

import org.jspecify.annotations.NullMarked;
