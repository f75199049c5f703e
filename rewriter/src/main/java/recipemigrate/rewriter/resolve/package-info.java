/**
 * Where a value comes from and where it goes, across the files of a project. Rules ask {@link Program}.
 *
 * <p>The classes build on each other in this order:
 *
 * <ol>
 *   <li>The names of one file: {@link Binder} makes {@link Scopes}, and {@link Reaching} tells which assignments hold at a place.
 *   <li>The files worth opening, told mostly without parsing: {@link Directory}, {@link Dependencies}, {@link Neighbours} and {@link ModuleValues}.
 *       {@link OpenFiles} holds those of one analysis.
 *   <li>What a name means: {@link Names}, {@link Members}, {@link Owners}, {@link Hierarchy} and {@link Calls}. {@link References} goes the other way.
 *   <li>Values: {@link Origins} follows one back, and {@link Uses} forward. {@link Instances} and {@link Constructions} tell where those of a class start.
 *       {@link LookupTables}, {@link Fold}, {@link Extensions} and {@link Strings} carry it through library code.
 *   <li>Doubt: {@link HiddenAccess}, {@link DynamicImports}, {@link Injection}, {@link WholeReads} and {@link Strangers} tell where unseen code may take part.
 * </ol>
 *
 * <p>The last three call each other through {@link Resolver}. They share one package so that they can stay hidden from rules.
 */
package recipemigrate.rewriter.resolve;
