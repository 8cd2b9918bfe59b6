/** Findings and rules as people and programs read them. */
@NullMarked
package org.definelsp.report;

import org.jspecify.annotations.NullMarked;
