/** The SIR model with confinement of Castro et al. (2020), fitted by Markov chain Monte Carlo. */
@NullMarked
package dev.hindcast.model.scir;

import org.jspecify.annotations.NullMarked;
