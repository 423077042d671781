package dev.lockstep.tools.tlc;

import java.util.List;

/**
 * Why an instance cannot be taken: the conjunct that is false.
 *
 * @param conjunct its source text, on one line
 * @param place its file, line and column
 * @param because what it comes down to, such as {@code Cardinality(S) = 2}, outermost first
 */
public record Obstacle(String conjunct, String place, List<String> because) {}
