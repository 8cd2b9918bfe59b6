/** The versions of Define-XML, their schemas, and validation told in plain words. */
@NullMarked
package org.definelsp.schema;

import org.jspecify.annotations.NullMarked;
