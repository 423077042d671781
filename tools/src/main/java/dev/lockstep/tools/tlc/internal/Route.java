package dev.lockstep.tools.tlc.internal;

import java.util.List;
import tla2sany.semantic.FormalParamNode;
import tlc2.tool.Action;

/**
 * One way from a relation down to an action.
 *
 * @param params the action's parameters that take values, as opposed to operators
 * @param body what TLC fires once the hops have bound every name
 */
record Route(String action, List<FormalParamNode> params, List<Hop> hops, Action body) {}
