using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Turns Ctrl+C, SIGTERM and a closed terminal into a request to stop, for as long as it lives.</summary>
/// <remarks>Dispose of it once the results are saved: that lets the system end the process.</remarks>
internal sealed class Interruption : IDisposable
{
    // Wrappers such as timeout pass one signal on twice, which must not count as insisting.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly ManualResetEventSlim _saved = new();
    private readonly Stopwatch _sinceFirst = new();
    private readonly PosixSignalRegistration[] _registrations;
    private readonly Action _beforeAbort;

    /// <param name="beforeAbort">Called when a second Ctrl+C ends the process at once.</param>
    public Interruption(Action beforeAbort)
    {
        _beforeAbort = beforeAbort;
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        _registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Handle));
    }

    public CancellationToken Token => _stop.Token;

    // The source and the event stay undisposed, as a handler may still be running. They hold no timer or handle.
    public void Dispose()
    {
        // Windows removes a handler only after it has returned, so the waiting ones are released first.
        _saved.Set();
        Array.ForEach(_registrations, registration => registration.Dispose());
    }

    internal void Handle(PosixSignalContext context)
    {
        if (context.Signal == PosixSignal.SIGINT && _sinceFirst.Elapsed > Echo)
        {
            _beforeAbort();
            return;
        }

        context.Cancel = true;
        _sinceFirst.Start();
        _stop.Cancel();

        // When its console closes or the system shuts down, Windows ends the process as soon as this returns.
        if (context.Signal != PosixSignal.SIGINT)
        {
            _saved.Wait();
        }
    }
}
