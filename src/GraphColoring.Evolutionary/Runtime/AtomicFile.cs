namespace GraphColoring.Evolutionary;

/// <summary>Replaces a file in one step, so that a failure or a kill leaves either the old file or the new.</summary>
/// <remarks>A symbolic link stays, and its target is replaced. The new file has the old one's Unix mode.</remarks>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        string target = new FileInfo(path).LinkTarget is null ? path : RealPath.Of(path);
        using var device = OpenIfDevice(target);
        if (device is null)
        {
            Replace(target, write);
        }
        else
        {
            write(device);
        }
    }

    private static void Replace(string path, Action<Stream> write)
    {
        // One fixed name, so that killed processes leave at most one file behind, which the next write takes over.
        string draft = path + ".partial";
        var stream = CreateDraft(draft, path);
        try
        {
            using (stream)
            {
                // The draft is as private as the file from its first byte, but the next write must be able to open it.
                CopyMode(path, stream, plus: UnixFileMode.UserWrite);
                write(stream);
                stream.Flush(flushToDisk: true);
                CopyMode(path, stream, plus: UnixFileMode.None);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }

    private static FileStream CreateDraft(string draft, string original)
    {
        FileStreamOptions options = new() { Mode = FileMode.Create, Access = FileAccess.Write, Share = FileShare.None };
        if (!OperatingSystem.IsWindows() && File.Exists(original))
        {
            options.UnixCreateMode = File.GetUnixFileMode(original) | UnixFileMode.UserWrite;
        }

        return new FileStream(draft, options);
    }

    private static void CopyMode(string original, FileStream draft, UnixFileMode plus)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(original))
        {
            return;
        }

        // A file system that gives all its files one mode may refuse to set any.
        var mode = File.GetUnixFileMode(original) | plus;
        if (File.GetUnixFileMode(draft.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(draft.SafeFileHandle, mode);
        }
    }

    // A device or a pipe must be written, not replaced. It looks like an empty file, but cannot be truncated.
    private static FileStream? OpenIfDevice(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: 0, IsReadOnly: false })
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        try
        {
            stream.SetLength(0);
        }
        catch (Exception exception) when (exception is NotSupportedException or IOException)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }
}
