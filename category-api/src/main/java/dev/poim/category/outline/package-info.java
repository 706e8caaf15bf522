/**
 * What an analysis of rules needs of a category. It is for the authors of engines and of models
 * that are written by hand; a declared model has it all.
 *
 * <p>An analysis works on small objects that stand for many. Their movable values are
 * <em>unknowns</em>, and an <em>instance</em> of such an object is any object that it maps into
 * with no two facts or elements of sorts falling together.
 */
@NullMarked
package dev.poim.category.outline;

import org.jspecify.annotations.NullMarked;
