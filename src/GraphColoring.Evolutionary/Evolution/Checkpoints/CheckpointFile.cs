using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>A run's checkpoint on disk: resumes from it or refuses it, and rewrites it at intervals.</summary>
internal sealed class CheckpointFile
{
    private readonly string _path;
    private readonly TimeSpan _interval;
    private readonly ILogger _logger;
    private (RunIdentity Identity, int Seed) _run;
    private TimeSpan _lastWrite;

    public CheckpointFile(string path, TimeSpan interval, ILogger logger)
    {
        _path = path;
        _interval = interval;
        _logger = logger;

        // An empty file only reserves the name, as Path.GetTempFileName does.
        if (File.Exists(path))
        {
            using var stream = File.OpenRead(path);
            RefuseIfInvalid(() => Found = stream is { CanSeek: true, Length: 0 } ? null : Checkpoint.Read(stream));
        }
    }

    /// <summary>What the file held when the run began, if anything.</summary>
    public Checkpoint? Found { get; private set; }

    public Exception? Error { get; private set; }

    /// <summary>Why no checkpoint can be kept at a path, as a clause; null if one can.</summary>
    public static string? FaultOf(string path) => Path.GetDirectoryName(path) switch
    {
        _ when Directory.Exists(path) => "it is a folder",
        [_, ..] folder when !Directory.Exists(folder) => "its folder does not exist",

        // A device reads as an empty file, and a write would replace it.
        "/dev" => "it is a device",
        _ => null,
    };

    /// <summary>Loads the state that was found and returns its generation, or null if none was.</summary>
    public long? Resume(RunIdentity identity, int seed, IEvolution evolution)
    {
        _run = (identity, seed);
        if (Found is not { } found)
        {
            return null;
        }

        if (found.Identity.Mismatch(identity) is { } mismatch)
        {
            throw Refusal(mismatch);
        }

        if (found.Seed != seed)
        {
            throw Refusal($"it was written with other options: Seed was {found.Seed} and is {seed}");
        }

        using var reader = new CheckpointReader(found);
        RefuseIfInvalid(() => evolution.Load(reader));
        _logger.Resumed(_path, found.Generation);
        return found.Generation;
    }

    public void WriteIfDue(IEvolution evolution, long generation, TimeSpan now)
    {
        if (now - _lastWrite >= _interval)
        {
            _lastWrite = now;
            Write(evolution, generation);
        }
    }

    public void Write(IEvolution evolution, long generation)
    {
        var checkpoint = new Checkpoint(_run.Seed, generation, _run.Identity, Checkpoint.Bytes(evolution.Save));
        try
        {
            AtomicFile.Write(_path, checkpoint.Write);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // .NET reports a file size limit as an ArgumentException.
            Error = exception;
            _logger.CheckpointFailed(exception, _path);
        }
    }

    private void RefuseIfInvalid(Action read)
    {
        try
        {
            read();
        }
        catch (InvalidDataException exception)
        {
            throw Refusal(exception.Message);
        }
        catch (Exception exception) when (exception is EndOfStreamException or FormatException or ArgumentException)
        {
            throw Refusal("it is damaged", exception);
        }
    }

    private InvalidDataException Refusal(Message cause, Exception? inner = null)
    {
        Message message = $"Cannot resume from '{_path}': {cause}.";
        return message.ToException(text => new InvalidDataException(text, inner));
    }
}
