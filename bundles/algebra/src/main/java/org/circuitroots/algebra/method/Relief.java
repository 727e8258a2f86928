package org.circuitroots.algebra.method;

/**
 * How a method lets the methods after it start, on another thread, while it goes on. Whichever decides first stops the
 * other.
 */
public interface Relief {
    /** There is nobody to call. */
    Relief NONE = new Relief() {
        @Override
        public void call() {}

        @Override
        public boolean isAtWork() {
            return false;
        }
    };

    /** Starts the later methods, unless that has been done. Their subproblems are not given to the caller's method. */
    void call();

    /** Tells whether they are using a core now. */
    boolean isAtWork();
}
