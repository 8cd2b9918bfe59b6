/** An XML parser that never fails, whose tree knows where everything was written. */
@NullMarked
package org.definelsp.xml;

import org.jspecify.annotations.NullMarked;
