/** The empirical r(t) model of Alvarez (2020). Equation numbers are the paper's. */
@NullMarked
package dev.hindcast.model.rt;

import org.jspecify.annotations.NullMarked;
