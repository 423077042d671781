package dev.lockstep.reference.node;

/**
 * Names a message, and says enough of it to judge a child before the message itself has come.
 *
 * @param id stands for a content hash, and is otherwise opaque
 * @param creator the process that made it
 * @param stamp the round of a vertex, or the time of an event
 */
public record Ref(int id, int creator, int stamp) {}
