/** Tests someone else's line routine: the cases, its answers, and what is wrong with them. */
package dev.jaggy.audit;
