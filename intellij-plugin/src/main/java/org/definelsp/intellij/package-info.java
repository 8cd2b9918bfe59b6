/**
 * Inspections for JetBrains IDEs. It uses only the platform's API that builds 183 and 242 share.
 */
@NullMarked
package org.definelsp.intellij;

import org.jspecify.annotations.NullMarked;
