/**
 * The rules for notebooks, one class each, which {@link NotebookRules} lists. Several share a fix through {@link Merge} or {@link Marker}.
 *
 * <p>They build on three packages, each of which uses only those before it:
 *
 * <ol>
 *   <li>{@code cells}: whether a notebook is ours, the side on which each cell ran, and what its magics say.
 *   <li>{@code names}: what each side reads and binds, and which names collide in one namespace.
 *   <li>{@code session}: what the notebook lacks of Livy's session, and where that goes.
 * </ol>
 *
 * <p>Reads and writes in notebooks belong to {@code dataset.notebook}.
 */
package recipemigrate.rules.notebook;
