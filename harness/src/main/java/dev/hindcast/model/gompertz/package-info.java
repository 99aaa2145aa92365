/** The Gompertz model of Català et al. (2020) and the BIOCOM-SC daily report. */
@NullMarked
package dev.hindcast.model.gompertz;

import org.jspecify.annotations.NullMarked;
