using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace GraphColoring.Evolutionary;

/// <summary>Turns a run's reports into a stream of ever better answers, which ends with its result.</summary>
internal static class AnswerStream
{
    /// <param name="start">Starts a run in the background, whose reports hold answers.</param>
    /// <param name="cancellationToken">Ends the run. The stream then ends with its result.</param>
    public static async IAsyncEnumerable<TResult> Of<TResult>(
        Func<IProgress<EvolutionProgress>, CancellationToken, Task<TResult>> start,
        [EnumeratorCancellation] CancellationToken cancellationToken)
        where TResult : EvolutionResult
    {
        using var leaving = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var mailbox = new Mailbox();
        var run = start(mailbox, leaving.Token);
        var ended = mailbox.CloseAfter(run);
        try
        {
            double? least = null;
            await foreach (var report in mailbox.Reports.ConfigureAwait(false))
            {
                // The result makes an unread report stale. Before an error, that report has the last answer.
                if (!run.IsCompletedSuccessfully && report.GetBest<TResult>() is { } best
                    && (best.Gist.Cost ?? best.Gist.Colors) is var value && (least is null || value < least))
                {
                    least = value;
                    yield return best;
                }
            }

            yield return await run.ConfigureAwait(false);
        }
        finally
        {
            // Whoever leaves the loop finds the run over, and its checkpoint written.
            await leaving.CancelAsync().ConfigureAwait(false);
            await ended.ConfigureAwait(false);
        }
    }

    /// <summary>Holds the latest report alone, so that the search never waits for the reader.</summary>
    private sealed class Mailbox : IProgress<EvolutionProgress>
    {
        private readonly Channel<EvolutionProgress> _latest = Channel.CreateBounded<EvolutionProgress>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });

        public IAsyncEnumerable<EvolutionProgress> Reports => _latest.Reader.ReadAllAsync();

        public void Report(EvolutionProgress value) => _latest.Writer.TryWrite(value);

        public async Task CloseAfter(Task run)
        {
            await run.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            _latest.Writer.Complete();
        }
    }
}
