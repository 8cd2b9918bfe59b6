/** Configuration, finding and reading files, grouping them into studies, and running the rules. */
@NullMarked
package org.definelsp.workspace;

import org.jspecify.annotations.NullMarked;
