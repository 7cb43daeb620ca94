package org.fvgrad;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Says why a test was skipped, which Maven only counts. The tests of every module load it as a service. */
public final class SkipReporter implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            String reason = result.getThrowable().map(Throwable::getMessage).orElse("");
            System.err.println("Skipped " + test.getDisplayName() + ": " + reason.replace("Assumption failed: ", ""));
        }
    }
}
