/** Facts of the standards: implementation guides, terminology, and what agencies support. */
@NullMarked
package org.definelsp.standards;

import org.jspecify.annotations.NullMarked;
