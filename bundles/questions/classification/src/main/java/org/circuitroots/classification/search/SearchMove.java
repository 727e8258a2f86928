package org.circuitroots.classification.search;

/** One way to look for members of new classes. It offers them to a {@link ClassProver}. */
interface SearchMove {
    /**
     * Makes one short attempt.
     *
     * @throws UndeterminedException when the search's budget has ended
     */
    void attempt();
}
