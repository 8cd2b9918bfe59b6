/** Variables and codelists that are added to a define.xml or a spec as the guide has them. */
@NullMarked
package org.definelsp.rules.guided;

import org.jspecify.annotations.NullMarked;
