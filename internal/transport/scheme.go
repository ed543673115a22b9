package transport

// Encrypted reports whether PRMS is reached over https.
func (s *Stack) Encrypted() bool { return s.base.scheme == "https" }
