using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary.Tool.Tests;

public class InterruptionTests
{
    // Windows reports a closed console as SIGHUP and a shutdown as SIGTERM.
    [Theory]
    [InlineData(PosixSignal.SIGHUP)]
    [InlineData(PosixSignal.SIGTERM)]
    public void The_handler_of_a_signal_that_ends_the_process_waits_for_the_save(PosixSignal signal)
    {
        var interruption = new Interruption(beforeAbort: () => { });
        var handler = new Thread(() => interruption.Handle(new PosixSignalContext(signal))) { IsBackground = true };

        handler.Start();
        SpinWait.SpinUntil(() => !handler.IsAlive
            || (interruption.Token.IsCancellationRequested && handler.ThreadState.HasFlag(ThreadState.WaitSleepJoin)));

        Assert.True(handler.IsAlive);
        interruption.Dispose();
        handler.Join();
    }

    [Fact]
    public void The_handler_of_Ctrl_C_asks_for_a_stop_and_returns()
    {
        using var interruption = new Interruption(beforeAbort: () => Assert.Fail("One Ctrl+C must not abort."));
        var context = new PosixSignalContext(PosixSignal.SIGINT);

        interruption.Handle(context);

        Assert.True(context.Cancel);
        Assert.True(interruption.Token.IsCancellationRequested);
    }
}
