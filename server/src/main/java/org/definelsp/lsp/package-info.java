/** The Language Server Protocol. Only this package knows its types, UTF-16 columns and URIs. */
@NullMarked
package org.definelsp.lsp;

import org.jspecify.annotations.NullMarked;
