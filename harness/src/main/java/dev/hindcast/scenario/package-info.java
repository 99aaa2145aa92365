/** YAML to a validated, immutable scenario, with its presets resolved and its sweeps expanded. */
@NullMarked
package dev.hindcast.scenario;

import org.jspecify.annotations.NullMarked;
