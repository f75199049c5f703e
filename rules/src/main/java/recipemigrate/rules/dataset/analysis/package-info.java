/**
 * Finds a project's accesses, and what keeps each from being migrated. Nothing here makes an edit.
 *
 * <ol>
 *   <li>{@link Survey} starts at the {@link Seeds} of a file, and follows each to a {@link Step}.
 *   <li>{@link Builder} gathers all the steps of one reader or writer. {@link Access} reads them as formats and {@link Setting}s, and
 *       {@link OptionMap} adds those that come in maps.
 *   <li>{@link Sharing} tells which constants and maps other code sees too.
 *   <li>{@link AccessGroup} joins the accesses that share a part, with their {@link BuilderObstacles} and {@link KeyObstacles}.
 *   <li>{@link Leftovers} are the old names that led to no access.
 * </ol>
 *
 * <p>The names of both connectors stand in {@link Connector} and {@link Option}.
 */
package recipemigrate.rules.dataset.analysis;
