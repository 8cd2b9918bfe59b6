/** Reads mapping specs, in whatever layout, into the model. */
@NullMarked
package org.definelsp.study.spec;

import org.jspecify.annotations.NullMarked;
