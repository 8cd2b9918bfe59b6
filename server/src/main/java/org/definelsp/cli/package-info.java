/** The commands and their options. */
@NullMarked
package org.definelsp.cli;

import org.jspecify.annotations.NullMarked;
