namespace GraphColoring.Evolutionary;

/// <summary>Replaces a file in one step, so that a failure or a kill leaves either the old file or the new.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        // One fixed name, so that killed processes leave at most one file behind, which the next write takes over.
        string draft = path + ".partial";
        var stream = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None);
        try
        {
            using (stream)
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }
}
