/** Changes to an xlsx that leave all else in it as it was. */
@NullMarked
package org.definelsp.workbook;

import org.jspecify.annotations.NullMarked;
