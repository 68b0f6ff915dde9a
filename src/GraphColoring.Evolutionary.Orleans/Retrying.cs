using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A step that another silo or the storage may fail for a while. It warns once for each spell of failures, and again
/// if the storage turns out to be their cause.
/// </summary>
/// <param name="logger">Where to warn.</param>
/// <param name="run">The run's id.</param>
/// <param name="step">What the step does, as a verb and its object.</param>
internal sealed class Retrying(ILogger logger, string run, string step)
{
    /// <summary>Why the last try failed; null if it did not.</summary>
    public Exception? Failure { get; private set; }

    public async Task<bool> Try(Func<Task> action)
    {
        try
        {
            await action();
            Failure = null;
        }
        catch (Exception exception)
        {
            // Each provider has exceptions of its own, so no narrower kind will do.
            bool isNews = Failure is null || (exception is StorageException && Failure is not StorageException);
            if (isNews && exception is not OperationCanceledException)
            {
                logger.WillRetry(exception, run, step);
            }

            Failure = exception;
        }

        return Failure is null;
    }
}
