/** What a forecasting model is asked and what it answers. Each family of models has a sub-package. */
@NullMarked
package dev.hindcast.model;

import org.jspecify.annotations.NullMarked;
