/** The model of a study, whose every value knows where it was written, and its readers. */
@NullMarked
package org.definelsp.study;

import org.jspecify.annotations.NullMarked;
