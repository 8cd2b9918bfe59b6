/** Rules about two files that disagree. */
@NullMarked
package org.definelsp.rules.drift;

import org.jspecify.annotations.NullMarked;
