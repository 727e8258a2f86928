/** What every way of classifying shares: the question, the classes found so far, and the form of a proof. */
@NullMarked
package org.circuitroots.classification.question;

import org.jspecify.annotations.NullMarked;
