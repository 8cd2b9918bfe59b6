/** What a rule is and what it finds. The rules themselves are in a subpackage a family. */
@NullMarked
package org.definelsp.rules;

import org.jspecify.annotations.NullMarked;
