/** Rules about what only a spec can get wrong. */
@NullMarked
package org.definelsp.rules.spec;

import org.jspecify.annotations.NullMarked;
