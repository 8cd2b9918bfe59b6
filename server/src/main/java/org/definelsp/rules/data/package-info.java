/** The rules about datasets: against their description, and on their own. */
@NullMarked
package org.definelsp.rules.data;

import org.jspecify.annotations.NullMarked;
