/** CSV files and workbooks as cells that know their places. */
@NullMarked
package org.definelsp.table;

import org.jspecify.annotations.NullMarked;
