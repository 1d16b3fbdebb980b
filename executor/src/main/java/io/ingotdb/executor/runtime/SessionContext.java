package io.ingotdb.executor.runtime;

/** A session, as the statements and functions that run in it see it. */
public interface SessionContext extends Environment, AnalysisContext, UserCast.Caller {}
