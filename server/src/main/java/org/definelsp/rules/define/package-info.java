/** The rules that only a define.xml has: its syntax, its schema and its references. */
@NullMarked
package org.definelsp.rules.define;

import org.jspecify.annotations.NullMarked;
