/** Rules about Trial Summary tables. */
@NullMarked
package org.definelsp.rules.ts;

import org.jspecify.annotations.NullMarked;
