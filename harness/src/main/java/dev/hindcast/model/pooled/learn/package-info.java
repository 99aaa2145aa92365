/**
 * Two small learners with several outputs each. Both take a table by columns and predict all its rows; a row of weight
 * 0 is predicted but not learnt from.
 */
@NullMarked
package dev.hindcast.model.pooled.learn;

import org.jspecify.annotations.NullMarked;
