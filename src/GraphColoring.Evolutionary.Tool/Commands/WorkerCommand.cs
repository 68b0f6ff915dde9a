using System.CommandLine;
using System.Net;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor worker</c>: gives this machine's processors to a cluster, until it is stopped.</summary>
internal sealed class WorkerCommand : Command
{
    private readonly ClusterAccessOptions _access = new();

    private readonly Option<int?> _threads =
        Values.Whole("--threads", "N", "How many threads search. The default is one for each processor.", 1);

    private readonly Option<string?> _listen = Values.Parsed(
        "--listen",
        "ADDRESS",
        "The IP address at which other machines reach this one. It needs --certificate. The default is loopback.",
        "one IP address of this machine",
        text => IPAddress.TryParse(text, out var one) && one.GetAddressBytes().Any(part => part != 0) ? text : null);

    private readonly Option<int?> _port = Values.Whole(
        "--port", "N", "The port for other workers; clients use the next. The default is any free ones.", 1, 65_534);

    private readonly Option<TimeSpan?> _keep =
        Values.Seconds("--keep", "How long a run's result is kept after its end. The default is 7 days.");

    private readonly Option<bool> _verbose = Values.Flag("--verbose", "Show Orleans' own warnings too.");

    public WorkerCommand(Terminal terminal)
        : base("worker", "Work on the runs of a cluster, until stopped.")
    {
        this.AddAll([.. _access.All, _threads, _listen, _port, _keep, _verbose]);
        SetAction(line => (int)Run(line, terminal));
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        var access = _access.Read(line, isWorker: true)
            ?? throw new BadInputException("A worker needs --cluster HOST:PORT.");
        var address = line.GetValue(_listen) is { } text ? IPAddress.Parse(text) : IPAddress.Loopback;
        if (!IPAddress.IsLoopback(address) && access.MutualTls is null)
        {
            throw new BadInputException(
                $"A worker that listens on {address} demands mutual TLS: give it --certificate and --authority.");
        }

        var silo = new WorkerSilo(access, address, line.GetValue(_port), options =>
        {
            options.Threads = line.GetValue(_threads);
            options.Retention = line.GetValue(_keep) ?? options.Retention;
        });
        using var log = new WorkerLog(terminal.Tell, line.GetValue(_verbose));
        using var interruption = new Interruption(beforeAbort: () => { });
        Task.Run(() => new WorkerLife(silo, log, terminal.Tell).Run(interruption.Token)).GetAwaiter().GetResult();
        return ExitCode.Success;
    }
}
